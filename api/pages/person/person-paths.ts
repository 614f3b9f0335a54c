import { employeePath } from '../../web/visit';

export const REQUESTS_PATH = '/requests';

export const photoPath = (employee: string): string => `${employeePath(employee)}/photo`;

export const demographicsPath = (employee: string): string =>
  `${employeePath(employee)}/demographics`;
