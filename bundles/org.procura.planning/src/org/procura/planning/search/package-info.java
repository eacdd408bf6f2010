/** What all engines share: their options, clock, units and answer. */
package org.procura.planning.search;
