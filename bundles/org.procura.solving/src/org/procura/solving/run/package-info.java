/** What a solve is asked, where it runs, and who follows it. */
package org.procura.solving.run;
