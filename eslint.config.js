import js from '@eslint/js';
import typescript from 'typescript-eslint';

export default typescript.config(
  { ignores: ['dist', 'reports', '.cache'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    files: ['support/**/*.{ts,tsx}', 'steps/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/consistent-type-imports': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    rules: {
      eqeqeq: 'error',
      // Control characters are the delimiters of the protocols that this project speaks.
      'no-control-regex': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['**/*.{js,cjs,mjs}'],
    languageOptions: { globals: { Buffer: 'readonly', console: 'readonly', module: 'writable', process: 'readonly' } },
  },
);
