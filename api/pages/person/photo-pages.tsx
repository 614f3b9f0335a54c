import {
  draftPhoto,
  PHOTO_BYTES,
  photoTooLarge,
  readPhoto,
  readProposedPhoto,
  type Photo,
} from '../../../operations/employees/photos';
import { RefusalSummary } from '../../components/notices';
import { Page } from '../../components/page';
import { orShowAgain, type Reply, type Site } from '../../web/site';
import { readFileUpTo } from '../../web/uploads';
import { documentPath, type Visit } from '../../web/visit';
import { PhotoUpload } from './photo';

function sendPhoto({ response }: Visit, { type, bytes }: Photo): undefined {
  response.type(type).send(bytes);
}

function takeUpload(visit: Visit): Promise<Reply> {
  const { system, actor, parameters, body, request } = visit;
  const employee = parameters.id ?? '';
  const draft = body.draft || undefined;
  const bytes = request.file?.buffer ?? Buffer.alloc(0);
  return orShowAgain(
    visit,
    async () => documentPath((await draftPhoto(system, actor, { employee, bytes, draft })).id),
    (refusal) => {
      if (refusal.kind !== 'edits') throw refusal;
      return (
        <Page title="Photo" caption={`Employee ${employee}`} narrow>
          <RefusalSummary refusal={refusal} />
          <PhotoUpload {...{ employee, draft, refusal }} />
        </Page>
      );
    },
  );
}

export function addPhotoPages(site: Site): void {
  site.get('/employees/:id/photo', async (visit) => {
    const { system, actor, parameters, query } = visit;
    return sendPhoto(visit, await readPhoto(system, actor, parameters.id ?? '', query));
  });
  site.post('/employees/:id/photo', takeUpload, readFileUpTo(PHOTO_BYTES, photoTooLarge));
  site.get('/documents/:id/photo', async (visit) => {
    const { system, actor, parameters } = visit;
    return sendPhoto(visit, await readProposedPhoto(system, actor, parameters.id ?? ''));
  });
}
