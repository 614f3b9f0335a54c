import { z } from 'zod';
import { HISTORY_CODES, HISTORY_VIEWS } from '../../forms/history/history-codes';
import { readHistory } from '../../operations/history/read-history';
import { readWarnings } from '../../operations/history/warnings';
import { defineRoute } from './route';

const row = z.object({
  date: z.string(),
  standing: z.enum(['current', 'future', 'rescinded']).optional(),
  documents: z.array(z.string()),
  rescindedBy: z.string().optional(),
  cells: z
    .record(z.string(), z.object({ value: z.string(), text: z.string() }))
    .describe('By the keys of the columns. An empty cell is left out.'),
});

const warning = z.object({
  number: z.number(),
  field: z.string(),
  severity: z.string(),
  message: z.string(),
});

export const HISTORY_ROUTES = [
  defineRoute({
    method: 'get',
    path: '/employees/:id/history',
    summary: "Read one view of a record's history",
    input: z.object({
      view: z.string().describe(`One of ${HISTORY_CODES.join(', ')}, in either case.`),
      asOf: z.string().optional().describe('A date. What took effect after it is left out.'),
      order: z.enum(['newest', 'oldest']).optional().describe('Newest first unless given.'),
      rescinded: z.stringbool().optional().describe('True adds the rescinded entries.'),
    }),
    output: z.object({
      view: z.string(),
      title: z.string(),
      columns: z.array(z.object({ key: z.string(), heading: z.string() })),
      rows: z.array(row),
    }),
    handle: async ({ system, actor, id, input }) => {
      const { code, view, rows } = await readHistory(system, actor, id, {
        code: input.view,
        asOf: input.asOf,
        oldestFirst: input.order === 'oldest',
        withRescinded: input.rescinded,
      });
      return {
        view: code,
        title: HISTORY_VIEWS[code].title,
        columns: Object.entries(view.columns).map(([key, heading]) => ({ key, heading })),
        rows: rows.map(({ changed, orderedBy, cells, ...rest }) => ({
          ...rest,
          cells: Object.fromEntries(
            Object.entries(cells).flatMap(([key, cell]) =>
              cell ? [[key, { value: cell.value, text: cell.text }]] : [],
            ),
          ),
        })),
      };
    },
  }),
  defineRoute({
    method: 'get',
    path: '/employees/:id/messages',
    summary: 'List the warnings left on a record',
    input: z.object({}),
    output: z.object({
      standing: z.array(warning).describe('What is amiss today.'),
      accepted: z.array(
        warning.extend({
          document: z.string(),
          effective: z.string().optional(),
          acceptedBy: z.string(),
          replacedBy: z.array(z.string()),
        }),
      ),
    }),
    handle: async ({ system, actor, id }) => {
      const { standing, accepted } = await readWarnings(system, actor, id);
      return { standing, accepted: accepted.map(({ form, ...rest }) => rest) };
    },
  }),
];
