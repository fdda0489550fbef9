export { FIX_FAULTS as FAULTS } from '../common/faults/fix-session.js';
