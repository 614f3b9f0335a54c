import type { Calendar, Case } from './cases';

export const personCases: (calendar: Calendar) => Case[] = () => [];
