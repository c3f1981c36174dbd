import { useAnswerTime } from './use-answer-time.ts';

export function AnswerTime() {
  const elapsed = useAnswerTime();
  if (elapsed === undefined) return null;
  return (
    <span className="answer-time" title="From your input until the answer was in the page">
      answered in <strong>{elapsed.toFixed(0)} ms</strong>
    </span>
  );
}
