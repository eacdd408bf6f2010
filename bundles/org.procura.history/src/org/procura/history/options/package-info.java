/** What the user says about history files, and the warnings that come back. */
package org.procura.history.options;
