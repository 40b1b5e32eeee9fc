import ibanValues from "../../../examples/macros/iban.json?text";
import iban from "../../../examples/macros/iban.macro?text";
import invoiceValues from "../../../examples/macros/invoice.json?text";
import invoice from "../../../examples/macros/invoice.macro?text";
import shippingValues from "../../../examples/macros/shipping.json?text";
import shipping from "../../../examples/macros/shipping.macro?text";
import stayValues from "../../../examples/macros/stay.json?text";
import stay from "../../../examples/macros/stay.macro?text";
import type { Draft } from "./protocol.js";

const MISTAKES = `// Mistakes are found without running the macro, on every branch.
$price = $values['price'][0];
if ($values['member'][0] === 'yes') {
    $price = rond($price * 0.9, 2);
}
$values['total'][0] = $prise;`;

const RUNAWAY = `// Every run has a budget, and no macro can outlast it.
$n = $values['start'][0];
while ($n != 0) {
    $n = $n - 2;
}`;

export const EXAMPLES: readonly (Draft & { title: string })[] = [
  { title: "An invoice in exact decimals", source: invoice, values: invoiceValues },
  { title: "Shipping by weight", source: shipping, values: shippingValues },
  { title: "Check an IBAN", source: iban, values: ibanValues },
  { title: "Check the length of a stay", source: stay, values: stayValues },
  { title: "Mistakes", source: MISTAKES, values: '{"price": ["80"], "member": ["yes"]}' },
  { title: "A loop without end", source: RUNAWAY, values: '{"start": ["7"]}' },
];
