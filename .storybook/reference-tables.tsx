import { Heading, Markdown } from '@storybook/addon-docs/blocks';
import { Fragment } from 'react';
import type { Member, Reference } from './read-reference.ts';

const OVERRIDES = ['className', 'style', 'children', 'render'];

/** The props that set a part apart: the overrides that every part takes are described once. */
function ownProps({ parameters: [props] }: Reference): Member[] {
  return (props?.members ?? []).filter(
    ({ name, description }) => !OVERRIDES.includes(name) || !description.includes("the part's"),
  );
}

function Table({ rows }: { rows: { name: string; type?: string; text: string }[] }) {
  return (
    <table className="reference">
      <tbody>
        {rows.map(({ name, type, text }) => (
          <tr key={name}>
            <th scope="row">{name}</th>
            <td>
              <Markdown options={{ forceBlock: true }}>{text}</Markdown>
              {type && <small>{type}</small>}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function inputRow({ name, type, isRequired, description, default: fallback }: Member) {
  const note = isRequired ? '**Required.**' : fallback ? `**Default:** ${fallback}` : '';
  return { name, type, text: `${description} ${note}` };
}

function partRow(part: Reference) {
  const props = ownProps(part).map((prop) => `\n- \`${prop.name}\`: ${inputRow(prop).text}`);
  return { name: part.name, text: `${part.description}\n${props.join('')}` };
}

/** A component's props and parts. */
export function ComponentTables({ reference }: { reference: Reference }) {
  const { parts } = reference;
  return (
    <>
      <Heading>Props</Heading>
      <Table rows={ownProps(reference).map(inputRow)} />
      {reference.parameters[0]?.members.some(({ name }) => name === 'render') && (
        <Markdown>
          It forwards `ref` and its element's props. `className`, `style` and `children` may be
          functions of its state, and `render` replaces its element. The same holds for each part.
        </Markdown>
      )}
      {parts.length > 0 && <Heading>Parts</Heading>}
      {parts.length > 0 && <Table rows={parts.map(partRow)} />}
    </>
  );
}

/** A hook's arguments and result. */
export function HookTables({ reference: { name, parameters, result } }: { reference: Reference }) {
  const list = parameters.map((each) => `${each.name}${each.isOptional ? '?' : ''}`);
  return (
    <>
      <Heading>Call</Heading>
      <Markdown>{`\`${name}(${list.join(', ')})\``}</Markdown>
      {parameters
        .filter(({ members }) => members.length > 0)
        .map((parameter) => (
          <Fragment key={parameter.name}>
            <Heading>{parameter.name.replace(/^./, (first) => first.toUpperCase())}</Heading>
            <Table rows={parameter.members.map(inputRow)} />
          </Fragment>
        ))}
      <Heading>Result</Heading>
      <Table rows={result.map((member) => ({ ...member, text: member.description }))} />
    </>
  );
}
