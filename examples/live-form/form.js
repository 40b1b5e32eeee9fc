import { attach } from "./formacro.js";

const form = /** @type {HTMLFormElement} */ (document.querySelector("form"));

attach(form, {
  values: "plain",
  fields: [
    { key: "price", type: "number" },
    { key: "quantity", type: "number" },
    {
      key: "total",
      type: "number",
      decimals: 2,
      compute: "$values['total'] = $values['price'] * $values['quantity'];",
    },
  ],
  rules: [
    {
      fields: ["quantity"],
      message: "Order 10 at most.",
      validate: "if ($values['quantity'] > 10) $values['quantity'] = false;",
    },
  ],
});
