import { inTopic, measure } from "../spec";

// prettier-ignore
export const WORKING_TIME = inTopic("Working time", {
  "working days": { ...measure("days a year", "number"), range: "days of a year",
    ifUnusable: "leave out",
    synonyms: `working days per year; working days per month; working days per week; days per year; annual working days;
      number of working days; number of working days per year; workdays; workdays per year` },
  "hours per day": { ...measure("hours a day", "number"), range: "hours of a day",
    ifUnusable: "leave out",
    synonyms: `working hours per day; daily working hours; daily hours; production hours per day; work hours per day;
      shift hours per day` },
});
