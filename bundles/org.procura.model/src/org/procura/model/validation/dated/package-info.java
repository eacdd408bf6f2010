/** The rules of a case that has a date: its delivered periods, its deals and its hedge policy. */
package org.procura.model.validation.dated;
