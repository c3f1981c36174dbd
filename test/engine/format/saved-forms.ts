/** A bundle's file in each format that can be written. */
export const savedForms = (bundle) => [
  bundle.serialize('binary'),
  bundle.serialize('binary', { layout: 'columnar' }),
  JSON.parse(JSON.stringify(bundle)),
];
