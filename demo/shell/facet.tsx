import { FacetList } from 'lyra-react';

export function Facet({ field, limit }: { field: string; limit: number }) {
  return (
    <FacetList field={field} limit={limit} className="control">
      <FacetList.Label />
      <FacetList.Clear className="link control-clear" />
      <FacetList.Items className="facet-values">
        <FacetList.Item>
          <FacetList.Option className="facet-option">
            <FacetList.Input /> <FacetList.Value className="facet-name" />{' '}
            <FacetList.Count className="facet-count" />
          </FacetList.Option>
        </FacetList.Item>
      </FacetList.Items>
      <FacetList.Empty className="control-note" />
      <FacetList.ShowMore className="link" />
    </FacetList>
  );
}
