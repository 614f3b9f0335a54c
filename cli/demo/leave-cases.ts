import type { Calendar, Case } from './cases';

export const leaveCases: (calendar: Calendar) => Case[] = () => [];
