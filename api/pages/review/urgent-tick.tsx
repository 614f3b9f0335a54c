import type { VNode } from 'preact';
import { Checkbox } from '../../components/labelled';

export function UrgentTick({ name, checked }: { name: string; checked?: boolean }): VNode {
  return (
    <Checkbox
      name={name}
      label="Urgent"
      meaning="It goes to the top of each reviewer's inbox, is mailed at once, and is due in one working day."
      checked={checked}
    />
  );
}
