declare module 'virtual:reference' {
  const references: import('./read-reference.ts').Reference[];
  export default references;
}
