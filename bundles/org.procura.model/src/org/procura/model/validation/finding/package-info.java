/** What a rule is, and what it finds. */
package org.procura.model.validation.finding;
