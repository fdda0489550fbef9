const allure = 'scripts/allure-runtime.js';
const shared = {
  format: ['progress', ['allure-cucumberjs/reporter', 'reports/cucumber/allure.log']],
  formatOptions: { resultsDir: 'reports/cucumber/allure-results' },
};

export default { ...shared, loader: ['ts-node/esm'], import: [allure, 'steps/**/*.ts'] };

/** `--profile built` skips the compiler's start-up by using what `npm run build` left in dist/. */
export const built = { ...shared, import: [allure, 'dist/steps/**/*.js'] };
