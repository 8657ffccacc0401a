package org.quell.app.project;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.quell.format.internal.Fields;
import org.quell.imaging.internal.ground.Grid;
import org.quell.imaging.internal.ground.Subsurface;
import org.quell.imaging.internal.ground.VelocityModel;

/** A project's velocity model and grid, to and from JSON. */
final class SubsurfaceJson {
    private SubsurfaceJson() {}

    static ObjectNode write(Subsurface subsurface) {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        subsurface
                .velocity()
                .ifPresent(model -> model.layers().forEach(layer -> {
                    ObjectNode own = json.withArray("layers")
                            .addObject()
                            .put("z", layer.topUpMetres())
                            .put("vp", layer.pMetresPerSecond());
                    layer.sMetresPerSecond().ifPresent(speed -> own.put("vs", speed));
                }));
        subsurface.grid().ifPresent(grid -> json.put("grid", grid.toString()));
        return json;
    }

    static Subsurface read(Fields json) {
        return new Subsurface(
                json.find("layers")
                        .map(layers -> layers.blaming(() -> new VelocityModel(layers.list(SubsurfaceJson::layer)))),
                json.find("grid").map(grid -> grid.blaming(() -> Grid.parse(grid.text()))));
    }

    private static VelocityModel.Layer layer(Fields layer) {
        return new VelocityModel.Layer(
                layer.get("z").number(),
                layer.get("vp").number(),
                layer.find("vs").stream().mapToDouble(Fields::number).findFirst());
    }
}
