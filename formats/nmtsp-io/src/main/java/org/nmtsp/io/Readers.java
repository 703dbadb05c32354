package org.nmtsp.io;

import com.google.auto.service.AutoService;
import java.util.List;
import org.nmtsp.api.spi.Extension;
import org.nmtsp.api.spi.Plugin;
import org.nmtsp.io.graph.DimacsReader;
import org.nmtsp.io.graph.MatrixMarketReader;
import org.nmtsp.io.json.JsonReader;
import org.nmtsp.io.npy.NpyReader;
import org.nmtsp.io.table.TableReader;
import org.nmtsp.io.values.ValuesReader;
import org.nmtsp.io.xml.XmlReader;

/** Registers the readers of this module. */
@AutoService(Plugin.class)
public final class Readers implements Plugin {
  /** Called by the service loader. */
  public Readers() {}

  @Override
  public List<Class<? extends Extension>> extensions() {
    return List.of(
        ValuesReader.class,
        JsonReader.class,
        DimacsReader.class,
        MatrixMarketReader.class,
        NpyReader.class,
        XmlReader.class,
        TableReader.class);
  }
}
