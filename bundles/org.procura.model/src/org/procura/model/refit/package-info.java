/** Carries numbers by cell over to another calendar, or to other dates. */
package org.procura.model.refit;
