/** Market downloads and meter readings, from files to sums by period and block. */
package org.procura.history;
