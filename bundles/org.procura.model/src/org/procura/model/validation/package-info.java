/** The entry point of validation. */
package org.procura.model.validation;
