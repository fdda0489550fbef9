// Writes the driver protocol's JSON Schema from the vocabulary. A test fails while the file is out of date.
import { writeFileSync } from 'node:fs';
import { driverSchema } from '../dist/support/venues/common/driver/vocabulary.js';

writeFileSync('docs/driver.schema.json', `${JSON.stringify(driverSchema(), null, 2)}\n`);
