/** Calendars, calibration, sampling and reduction of scenarios. */
package org.procura.scenarios;
