import type { ReactNode } from 'react';
import { UNTOUCHED_TREE } from '../../settings/panelKeys';
import { hasHead } from '../../state/lecture/position';
import { changeDisplay, useStore } from '../../state/store';
import { Presenter } from '../presenter/Presenter';
import { useTabTitle } from '../shell/useTabTitle';
import { APPENDIX, STEPS, stepOf } from './contents';

const PAGES = [
  ...STEPS.map((step, i) => ({ ...step, mark: String(i + 1), position: `Step ${i + 1} of ${STEPS.length}` })),
  ...APPENDIX.map((step, i) => {
    const mark = 'ABC'[i];
    return { ...step, mark, position: `Appendix ${mark}`, opens: i === 0 ? 'Appendix' : undefined };
  }),
];

export function TourView(): ReactNode {
  const step = useStore(({ display }) => stepOf(display));
  const isChanged = useStore(({ display }) => display.tried !== '');
  const isSlide = useStore(({ position }) => hasHead(position));
  const at = PAGES.findIndex(({ key }) => key === step);
  const { Content, position, inPaper, title } = PAGES[at];
  useTabTitle(`Tour: ${title}`);
  return (
    <article className="tour">
      {!isSlide && (
        <Presenter
          noun="step"
          pages={PAGES}
          at={at}
          position={position}
          isChanged={isChanged}
          onOpen={(i) => changeDisplay({ step: PAGES[i].key, tried: '', table: [], ...UNTOUCHED_TREE })}
        />
      )}
      <Content />
      <p className="help credit">
        {inPaper ? `See ${inPaper} of` : 'This goes beyond'} the paper: Chang, Lin and Chung, “Energy
        Efficient Transmission over Space Shift Keying Modulated MIMO Channels”, IEEE Transactions on
        Communications, 2012.
      </p>
    </article>
  );
}
