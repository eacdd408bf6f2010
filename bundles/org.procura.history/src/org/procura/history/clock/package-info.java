/** Places written times in real time, across clock changes. */
package org.procura.history.clock;
