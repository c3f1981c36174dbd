import type { LyraClient } from '../../client/types.ts';
import type { LyraAnswer, LyraRequest } from '../../contract/request.ts';
import { lastPageRequest } from '../../state/requests/page.ts';

export async function answerByKey(
  client: LyraClient,
  requests: Map<string, LyraRequest>,
): Promise<Map<string, LyraAnswer>> {
  const answers = await answerAll(client, [...requests.values()]);
  return new Map([...requests.keys()].map((key, index) => [key, answers[index]!]));
}

/** One round trip, and a second only for a page past the end, so that it never shows as empty. */
export async function answerAll(
  client: LyraClient,
  requests: readonly LyraRequest[],
): Promise<LyraAnswer[]> {
  const answers = await client.batch(requests);
  const lastPages = requests.map((request, index) => lastPageRequest(request, answers[index]!));
  if (!lastPages.some(Boolean)) return answers;
  const again = await client.batch(lastPages.filter((request) => request !== null));
  return answers.map((answer, index) => (lastPages[index] ? again.shift()! : answer));
}
