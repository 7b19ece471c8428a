/** Text files and tables, read as people save them and written for their spreadsheets. */
@NullMarked
package org.alankar.analysis.tables;

import org.jspecify.annotations.NullMarked;
