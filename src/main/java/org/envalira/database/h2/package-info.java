/**
 * The embedded database. Only this package reaches into H2 (Outages merely knows its error codes). It does so because
 * H2 alone does not keep every commit that it has acknowledged:
 *
 * <ul>
 *   <li>H2 saves its file at any moment, table by table, so a crash can leave half a transaction. {@link WriteGate}
 *       lets in one write at a time, {@link GatedConnections} sends every write through it, and {@link EmbeddedFile}
 *       saves only between two writes. It first waits up to 50 ms for the open write transactions, so that they share
 *       the save; a lone writer does not wait.
 *   <li>A statement that meets a key held by another transaction would block the gate, so it waits outside
 *       ({@link KeyWaits}). A JDBC batch cannot do that, and fails after a second: use one only for rows that nobody else
 *       writes.
 *   <li>When H2 reuses space, its header names the chunk before the newest, and recovery stops there.
 *       {@link EmbeddedFile} writes the header again after each save.
 *   <li>A power cut can leave a header, or a chunk's end, without what came before it. {@link OrderedWrites} forces the
 *       file in between.
 * </ul>
 *
 * <p>H2's version is pinned in pom.xml. After an upgrade, run DurabilityIT, PowerCutIT, ConnectionsIT and Kills. Without
 * the call to writeStoreHeader, DurabilityIT also shows whether that call is still needed.
 */
@NullMarked
package org.envalira.database.h2;

import org.jspecify.annotations.NullMarked;
