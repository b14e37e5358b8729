#include "shape/measure/write.hpp"

#include "base/number.hpp"
#include "set/properties.hpp"

namespace step::shape {

void write_measures(const ShapeAssembly& assembly, const Measurement& measurement, Sink& sink) {
  product::Population& data = assembly.data();
  set::EditedFile target(data);
  const product::ProductSheet sheet(data, {.warns = false});
  set::PropertySetter setter(target, sheet);
  std::set<Id> versions;
  try {
    for (std::size_t i = 0; i < assembly.products().size(); ++i) {
      const Instance view = assembly.products()[i].view;
      const Figures figures(measurement.products[i]);
      // The views of a version share one row of properties.
      const Instance version = product::version_of(data, view);
      if (version && versions.contains(version.id())) continue;
      if (measurement.products[i].faces != 0) versions.insert(version.id());
      // The names keep clear of a mass or a volume that somebody has entered.
      const auto put = [&](const std::string& name, double value, const char* unit) {
        const set::PropertyName property{"measured " + name};
        if (std::isnan(value))
          setter.remove(view, property);
        else
          setter.set(view, property, {format_number(value), unit});
      };
      put("volume", figures.volume, "mm^3");
      put("area", figures.area, "mm^2");
      put("mass", figures.mass, "kg");
      for (std::size_t axis = 0; axis < 3; ++axis)
        put(std::string("size ") + "xyz"[axis], figures.size[axis], "mm");
      for (std::size_t axis = 0; axis < 3; ++axis)
        put(std::string("centroid ") + "xyz"[axis], figures.centroid[axis], "mm");
    }
    setter.finish();
  } catch (const set::BadValue& misfit) {
    throw Error({data.model().header().file, {}, misfit.what(), misfit.hint});
  }
  target.finish();
  target.editor.send_to(sink, data.diagnostics());
}

}  // namespace step::shape
