const shared = {
  format: ['progress', ['allure-cucumberjs/reporter', 'reports/cucumber/allure.log']],
  formatOptions: { resultsDir: 'reports/cucumber/allure-results' },
};

export default { ...shared, loader: ['ts-node/esm'], import: ['steps/**/*.ts'] };

/** `--profile built` skips the compiler's start-up by using what `npm run build` left in dist/. */
export const built = { ...shared, import: ['dist/steps/**/*.js'] };
