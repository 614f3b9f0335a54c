import type { VNode } from 'preact';
import { formatDate, isCalendarDate } from '../../domain/calendar/dates';
import { calendarName } from '../web/dates';

interface DateInputProperties {
  id: string;
  name: string;
  label: string;
  value: string;
  autofocus?: boolean;
  'aria-describedby'?: string;
  'aria-invalid'?: 'true';
  'aria-required'?: 'true';
}

/** Text, since a browser's own date input takes no MMDDYY. `Site` reads it for every handler. */
export function DateInput({ label, ...input }: DateInputProperties): VNode {
  const { id, name, value } = input;
  return (
    <div class="date-entry">
      <input
        {...input}
        aria-describedby={`${input['aria-describedby'] ?? ''} ${id}-understood`.trim()}
        class="usa-input short"
        type="text"
        inputmode="numeric"
        placeholder="MMDDYY"
        autocomplete="off"
        spellcheck={false}
        data-date
      />
      <input
        class="usa-input calendar"
        type="date"
        name={calendarName(name)}
        max="2199-12-31"
        title={`Pick from a calendar: ${label}`}
      />
      <span class="understood" id={`${id}-understood`} aria-live="polite">
        {isCalendarDate(value) && formatDate(value)}
      </span>
    </div>
  );
}
