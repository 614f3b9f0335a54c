import type { Calendar, Case } from './cases';

export const appointmentCases: (calendar: Calendar) => Case[] = () => [];
