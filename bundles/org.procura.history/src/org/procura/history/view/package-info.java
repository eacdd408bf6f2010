/** Shows a sheet in an unusual form as an ordinary table. */
package org.procura.history.view;
