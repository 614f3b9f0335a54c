import type { ReviewTables } from '../../../domain/tables/review-tables';
import type { TableDefinitions } from '../table-definition';

export const REVIEW_TABLES: TableDefinitions<ReviewTables> = {};
