import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: [".venv", "build", "dist"] },
  js.configs.recommended,
  {
    files: ["nautika_lib/**/*.js"],
    languageOptions: { globals: globals.browser },
    rules: { eqeqeq: "error", "no-var": "error", "prefer-const": "error" },
  },
];
