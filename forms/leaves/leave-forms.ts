import type { Form } from '../form';
import { academicService } from './academic-service';
import { academicSettlement } from './academic-settlement';
import { leaveExtension, leaveReturn } from './leave-changes';
import { reviewDates } from './review-dates';
import { sabbaticalCredit } from './sabbatical-credit';
import { serviceBasis } from './service-basis';
import { summerSalary } from './summer-salary';

export const LEAVE_FORMS: Form[] = [
  leaveExtension,
  leaveReturn,
  reviewDates,
  serviceBasis,
  summerSalary,
  sabbaticalCredit,
  academicService,
  academicSettlement,
];
