import { useRef, useState } from 'react';
import {
  ActiveFilters,
  FacetList,
  FilterDraft,
  RangeSlider,
  ResultCount,
  ResultList,
} from 'lyra-react';
import type { Product } from '../support/products.ts';
import './recipes.css';

export function PhoneDrawer() {
  const dialog = useRef<HTMLDialogElement>(null);
  const [visit, setVisit] = useState(0);
  const close = () => dialog.current?.close();
  return (
    <div className="recipe-stack">
      <div className="recipe-bar">
        <ResultCount />
        <button className="recipe-button" onClick={() => dialog.current?.showModal()}>
          Filters
        </button>
      </div>
      <ActiveFilters />
      <ResultList<Product> style={{ height: 360 }}>
        {({ name, price }) => `${name}, $${price}`}
      </ResultList>
      {/* A new key drops the draft, also when Escape closes the dialog. */}
      <dialog
        ref={dialog}
        className="recipe-drawer"
        aria-label="Filters"
        onClose={() => setVisit(visit + 1)}
      >
        <FilterDraft key={visit} onApply={close} onCancel={close}>
          <div className="recipe-stack">
            <FacetList field="category" />
            <RangeSlider field="price" />
            <div className="recipe-bar">
              <FilterDraft.Cancel />
              <FilterDraft.Apply />
            </div>
          </div>
        </FilterDraft>
      </dialog>
    </div>
  );
}
