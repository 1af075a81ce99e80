import { wordsFor, type NoticeContent, type Words } from '../../domain/notifications/notice-words.ts';

type Worded = Words & { readonly content?: NoticeContent };

/** The shop's own notices are stored as their content alone. Any other is stored as it was written. */
export const withoutWords = <Notice extends Worded>(notice: Notice): Notice =>
  notice.content ? { ...notice, subject: undefined, body: undefined } : notice;

export const withWords = <Notice extends Worded>(stored: Notice): Notice =>
  stored.content ? { ...stored, ...wordsFor(stored.content) } : stored;
