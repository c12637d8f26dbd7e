import js from "@eslint/js";

// What a user types must stay text, so nothing may turn a string into markup or into code.
const AS_MARKUP = ["innerHTML", "outerHTML", "insertAdjacentHTML", "setHTMLUnsafe", "write"];

export default [
  js.configs.recommended,
  {
    rules: {
      eqeqeq: "error",
      "no-eval": "error",
      "no-new-func": "error",
      "no-restricted-properties": ["error", ...AS_MARKUP.map((property) => ({ property }))],
      "no-undef": "off", // The type checker knows the browser's names, and reports any other.
      "no-var": "error",
      "prefer-const": "error",
    },
  },
];
