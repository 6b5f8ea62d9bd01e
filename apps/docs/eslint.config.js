import { defineConfig, globalIgnores } from "eslint/config";
import vue from "eslint-plugin-vue";
import globals from "globals";
import typescript from "typescript-eslint";
import shared from "../../eslint.config.js";

export default defineConfig(
  shared,
  globalIgnores([".vitepress/.temp", ".vitepress/*.timestamp-*"]),
  {
    files: ["**/*.vue"],
    extends: [vue.configs["flat/essential"]],
    languageOptions: { globals: globals.browser, parserOptions: { parser: typescript.parser } },
    rules: {
      // Names come from links and files, and must stay text.
      "vue/no-v-html": "error",
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
);
