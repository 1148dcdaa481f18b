"""What a release has made public stays. After adding names, run this with --write-names."""

import gzip
import re
import sys
from xml.etree import ElementTree

import numpy as np
import pictures
import support
import versions
from paraview import servermanager, simple

DATA = support.CHECKOUT / "Testing" / "Data"
NAMES = DATA / "public-names.txt"


def properties_of(proxy):
    """Their names, and with an equals sign each choice that they offer."""
    names = set()
    each = proxy.NewPropertyIterator()
    while not each.IsAtEnd():
        names.add(each.GetKey())
        for kind, count, entry in [
                ("vtkSMEnumerationDomain", "GetNumberOfEntries", "GetEntryText"),
                ("vtkSMRepresentationTypeDomain", "GetNumberOfStrings", "GetString")]:
            if domain := each.GetProperty().FindDomain(kind):
                names |= {f"{each.GetKey()}={getattr(domain, entry)(index)}"
                          for index in range(getattr(domain, count)())}
        each.Next()
    each.UnRegister(None)
    return names


def xml_roots():
    return [ElementTree.parse(path).getroot()
            for path in (support.CHECKOUT / "Plugins" / "XML").glob("*.xml")]


def present_names():
    """Those of our proxies, and what the XML adds to ParaView's, as the loaded plugin has them."""
    manager = servermanager.ActiveConnection.Session.GetSessionProxyManager()
    names, added = set(), set()
    for group in (group for root in xml_roots() for group in root):
        for element in group:
            if element.tag == "Extension":
                added |= {part.get("name")
                          for part in element.iterfind(".//ExposedProperties//Property")}
                added |= {"Representation=" + part.get("text")
                          for part in element.iter("RepresentationType")}
            elif not group.get("name").startswith("internal_"):
                proxy = manager.GetPrototypeProxy(group.get("name"), element.get("name"))
                label = servermanager._make_name_valid(proxy.GetXMLLabel())
                names |= {f"{group.get('name')}/{element.get('name')}({label}).{name}"
                          for name in properties_of(proxy)}
    for host in ("GeometryRepresentation", "UnstructuredGridRepresentation"):
        proxy = manager.GetPrototypeProxy("representations", host)
        names |= {f"representations/{host}.{name}" for name in properties_of(proxy) & added}
    return names


class StabilityTest(support.TestCase):
    def test_no_public_name_has_gone_and_all_are_listed(self):
        listed, present = set(NAMES.read_text().splitlines()), present_names()
        # The list is 5.11's. What our proxies inherit from ParaView's is ParaView's to change.
        if versions.VERSION > (5, 11):
            own = {element.get("name") for root in xml_roots() for element in root.iter()}
            listed = {name for name in listed if re.search(r"\.(\w+)", name)[1] in own}
            present &= listed
        self.assertFalse(sorted(listed - present), "Scripts and states use these.")
        self.assertFalse(sorted(present - listed), "Add these with --write-names.")

    def test_a_state_of_the_first_release_opens_whole(self):
        state = self.folder / "state.pvsm"
        state.write_bytes(gzip.decompress((DATA / "version-1.pvsm.gz").read_bytes()))
        simple.LoadState(str(state))
        (view,) = simple.GetRenderViews()
        displays = {shown.Representation.GetData(): shown
                    for shown in view.Representations if shown.Visibility}
        self.assertEqual(set(displays), {"Reservoir", "Cross Section", "Wells", "Progressive Mesh"})
        self.assertEqual(list(displays["Reservoir"].ReservoirKRange), [2, 3])
        self.assertEqual(displays["Cross Section"].SectionSurface.GetXMLName(), "Fence")
        self.assertEqual(displays["Progressive Mesh"].Input.Detail, 0.5)
        for shown in displays.values():
            before = pictures.capture(view)
            shown.Visibility = 0
            self.assertFalse(np.array_equal(pictures.capture(view), before))


if __name__ == "__main__":
    if sys.argv[-1] == "--write-names":
        kept = set(NAMES.read_text().splitlines()) if NAMES.exists() else set()
        NAMES.write_text("".join(name + "\n" for name in sorted(kept | present_names())))
    else:
        support.main()
