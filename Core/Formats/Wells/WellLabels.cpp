#include "Core/Formats/Wells/WellLabels.h"

#include "Core/Common/Text.h"
#include "Core/Geometry/Angles.h"

#include <algorithm>
#include <array>

namespace outcrop::wells
{
namespace
{

constexpr double surveyFoot = 1200.0 / 3937;

/// Without units, levels and padding, the likeliest first.
constexpr std::array<std::pair<WellRole, std::string_view>, 18> spellings{ {
  { WellRole::X,
    " X EASTING EASTINGS UTMX XUTM XUTME UTME EUTM XCOORD XPOS EASTINGX XEASTING XEAST EAST E "
    "RECHTSWERT " },
  { WellRole::Y,
    " Y NORTHING NORTHINGS UTMY YUTM YUTMN UTMN NUTM YCOORD YPOS NORTHINGY YNORTHING YNORTH NORTH "
    "N HOCHWERT " },
  { WellRole::OffsetX,
    " DX EW EASTWEST XOFFSET OFFSETX EWOFFSET OFFSETEW EOFFSET EASTOFFSET OFFSETEAST EASTINGOFFSET "
    "DELTAX LOCALX LOCALE LOCALEAST DEAST XOFF " },
  { WellRole::OffsetY,
    " DY NS NORTHSOUTH YOFFSET OFFSETY NSOFFSET OFFSETNS NOFFSET NORTHOFFSET OFFSETNORTH "
    "NORTHINGOFFSET DELTAY LOCALY LOCALN LOCALNORTH DNORTH YOFF " },
  { WellRole::HeadX, " X0 " },
  { WellRole::HeadY, " Y0 " },
  { WellRole::Location, " XY XYZ YX EN NE ENXY NEYX EASTINGNORTHING NORTHINGEASTING " },
  { WellRole::Elevation, " Z ELEVATION ELEV ZCOORD ZPOS ZELEVATION HEIGHT ALTITUDE EL RL " },
  { WellRole::SubseaDepth, " SSTVD SSDEPTH " },
  { WellRole::VerticalDepth,
    " TVD TRUEVERTICALDEPTH VERTICALDEPTH TRUEVERTDEPTH VERTDEPTH TVDEPTH ZTVD TVDZ DEPTHTVD "
    "TVDDEPTH TRUEVERTICAL TRUEDEPTH " },
  { WellRole::Depth,
    " DEPTH DEPT ZDEPTH DEPTHZ TEUFE TIEFE DYBDE PROFONDEUR PROFUNDIDAD PROFUNDIDADE Глубина " },
  { WellRole::MeasuredDepth,
    " MD MDEPTH MEASUREDDEPTH MEASDEPTH MMDEPTH DEPTHMD MDDEPTH AHD ALONGHOLEDEPTH SURVEYDEPTH "
    "MESSTEUFE SDEPTH " },
  { WellRole::Inclination,
    " INCL INC INCLINATION INCLIN DEVI DEVIATION DEV HDEV DRIFT DRIFTANGLE HOLEANGLE "
    "HOLEDEVIATION INCLANGLE INCLINATIONANGLE SINC NEIGUNG INKL INKLINASJON INCLINAISON "
    "INCLINACION INCLINACIóN INCLINACIÓN Угол Зенит " },
  { WellRole::Azimuth,
    " AZIM AZI AZ AZM AZIMUTH AZIMUT HAZI HAZ HOLEAZIMUTH AZIMUTHANGLE BEARING DIRECTION "
    "HOLEDIRECTION DRIFTDIRECTION SAZI ASIMUT Азимут " },
  { WellRole::Datum,
    " DATUM DATUMELEVATION DATUMELEV DATUMHEIGHT DATUMZ ZDATUM ELEVATIONDATUM DEPTHDATUM "
    "VERTICALDATUM "
    "KBE KBELEV RTE DFE EKB EDF EREF ELEVATIONREFERENCE REFERENCEELEVATION REFELEV REFELEVATION "
    "DEPTHREFERENCE DEPTHREFERENCEELEVATION TVDREFERENCE MDREFERENCE TVDREFERENCEELEVATION "
    "MDREFERENCEELEVATION TVDDATUM MDDATUM REFERENCEDATUM DEPTHREFERENCEDATUM Z0 " },
  { WellRole::Ground, " GLE EGL " },
  { WellRole::Name,
    " WELL WELLNAME NAME WELLBORE WELLBORENAME WLBWELLBORENAME BOREHOLE BOREHOLENAME WELLID "
    "WELLBOREID BOREHOLEID HOLEID BHID HOLE WELLNO WELLNUMBER WELLIDENTIFIER UWI API " },
  { WellRole::Other,
    " DLS DOGLEG DOGLEGSEVERITY DOGLEGRATE VS VSEC VERTICALSECTION BUILDRATE TURNRATE TOOLFACE "
    "CLOSURE CLOSUREDISTANCE CLOSUREAZIMUTH CLOSUREDIRECTION COURSELENGTH GAMMARAY TD TOTALDEPTH "
    "TOTALMD TOTALTVD WATERDEPTH KOP LATITUDE LONGITUDE ZONE YEAR DATE PAGE VERSION EPSG "
    "CONVERGENCE DECLINATION MAGNETICDECLINATION SCALEFACTOR " },
} };

constexpr std::string_view paddingWords =
  " COORD COORDS COORDINATE COORDINATES LOCATION LOC POSITION UTM MAP GRID GLOBAL LEVEL MEAN ABOVE "
  "BELOW FROM TO OF THE IS IN AT REL RELATIVE BUSHING TABLE FLOOR US VALUE ";
constexpr std::string_view headWords = " SURFACE SURF WELLHEAD HEAD WH SLOT COLLAR ORIGIN SHL "
                                       "TOPHOLE SPUD WELL WELLBORE BOREHOLE TOP HOLE START ";
constexpr std::array<std::pair<WellLevel, std::string_view>, 3> levelWords{ {
  { WellLevel::Sea, " SS MSL SUBSEA SEA SEALEVEL SUB AMSL ASL BMSL BSL SL LAT NN NHN NAP " },
  { WellLevel::Rig, " RKB KB BRT RT DF BDF BKB KELLY KELLYBUSHING ROTARY RIG DERRICK DRILL " },
  { WellLevel::Ground, " GL GROUND BGL AGL GROUNDLEVEL " },
} };

std::optional<double> metresInWord(const std::string& word)
{
  if (isListed(" M METRE METRES METER METERS MTR ", word))
  {
    return 1;
  }
  if (isListed(" FT F FEET FOOT ", word))
  {
    return 0.3048;
  }
  if (isListed(" USFT FTUS USF USFEET USFOOT ", word))
  {
    return surveyFoot;
  }
  return word == "CM" ? std::optional(0.01) : std::nullopt;
}

/// Whether a word is a plain one: a spelling, a unit, a level or padding.
bool isVocabulary(const std::string& word)
{
  return metresInWord(word) || degreesInWellUnit(word) || levelIn(word) != WellLevel::Unsaid ||
    isListed(paddingWords, word) || isListed(headWords, word) ||
    std::any_of(spellings.begin(), spellings.end(),
      [&](const auto& entry) { return isListed(entry.second, word); });
}

/// "TVDRKB" and "mMSL" are two words each. Nothing if the word is not made of known ones.
std::vector<std::string> partsOf(const std::string& word, int most = 3)
{
  if (isVocabulary(word))
  {
    return { word };
  }
  for (std::size_t cut = word.size() - 1; cut > 0 && most > 1 && word.size() < 24; --cut)
  {
    const std::string start = word.substr(0, cut);
    const std::string rest = word.substr(cut);
    // Single letters would find parts in too many names of logs.
    const bool mayCut = (cut > 1 || start == "M") &&
      (rest.size() > 1 || isListed(headWords, start) || (rest == "M" && cut < 4));
    if (mayCut && isVocabulary(start))
    {
      if (std::vector<std::string> parts = partsOf(rest, most - 1); !parts.empty())
      {
        parts.insert(parts.begin(), start);
        return parts;
      }
    }
  }
  return {};
}

/// The words of a label, sorted by what they say.
struct LabelParts
{
  std::string key;
  std::string keyWithoutHead;
  std::string unit;
  std::string strange;
  std::array<bool, 4> levels{};
  bool isHead = false;
  std::vector<std::string> words;

  bool hasAny(std::string_view list) const
  {
    return std::any_of(
      words.begin(), words.end(), [&](const std::string& word) { return isListed(list, word); });
  }

  bool has(WellLevel level) const { return levels[static_cast<std::size_t>(level)]; }

  void add(const std::string& word, bool isInBrackets)
  {
    words.push_back(word);
    if (metresInWord(word) || degreesInWellUnit(word))
    {
      unit = unit.empty() ? word : unit;
    }
    else if (const WellLevel level = levelIn(word); level != WellLevel::Unsaid)
    {
      levels[static_cast<std::size_t>(level)] = true;
    }
    else if (isListed(paddingWords, word))
    {
      // It says nothing by itself.
    }
    else if (isInBrackets)
    {
      // As in "Z (TVDSS)", "Depth (MD)" and "Surface location (Easting)".
      const bool isKind = (isListed(" TVD MD DEPTH ", word) && isListed(" Z DEPTH ", key)) ||
        (isListed(" EASTING NORTHING ", word) && isHead &&
          (keyWithoutHead.empty() || isListed(" EASTING NORTHING ", keyWithoutHead)));
      key += isKind ? word : "";
      keyWithoutHead += isKind ? word : "";
      strange = strange.empty() && !isVocabulary(word) ? word : strange;
    }
    else
    {
      key += word;
      isHead = isHead || isListed(headWords, word);
      keyWithoutHead += isListed(headWords, word) ? "" : word;
    }
  }
};

LabelParts labelParts(std::string_view label)
{
  LabelParts parts;
  for (std::size_t at = 0; at < label.size();)
  {
    const bool isInBrackets = label[at] == '(' || label[at] == '[';
    const std::size_t end =
      std::min(label.find_first_of(isInBrackets ? ")]" : "([", at), label.size());
    for (const std::string& word : wordsOf(label.substr(at, end - at)))
    {
      const std::vector<std::string> own = partsOf(word);
      for (const std::string& part : own.empty() ? std::vector{ word } : own)
      {
        parts.add(part, isInBrackets);
      }
    }
    at = end;
  }
  if (metresInWord(parts.unit) == 0.3048 && parts.hasAny(" US "))
  {
    parts.unit = "USFT";
  }
  return parts;
}

WellLabel spelt(const std::string& key)
{
  for (const auto& [role, list] : spellings)
  {
    if (const std::size_t rank = list.find(' ' + key + ' '); rank != std::string_view::npos)
    {
      return { role, rank, WellLevel::Unsaid, {} };
    }
  }
  return {};
}

/// "Azimuth GN", "True Azi", "AZIMTN". That from the map's north comes first.
WellLabel asAzimuth(const LabelParts& parts)
{
  const std::string& key = parts.key;
  for (const std::string north :
    { "", "GN", "NORTH", "TN", "MN", "TRUE", "TRUENORTH", "MAG", "MAGNETIC", "MAGNETICNORTH" })
  {
    const std::size_t rest = key.size() - std::min(key.size(), north.size());
    WellLabel label = spelt(key.substr(rest) == north ? key.substr(0, rest)
        : key.rfind(north, 0) == 0                    ? key.substr(north.size())
                                                      : "");
    if (label.role == WellRole::Azimuth)
    {
      const bool isGrid = north == "GN" || parts.hasAny(" GRID GN ");
      const bool isOther = north.size() == 2 || parts.hasAny(" TRUE TN MN MAG MAGNETIC ");
      label.rank += isGrid ? 0 : (isOther ? 600 : 300);
      return label;
    }
  }
  return {};
}

/// What the key spells, where its other words may overrule that.
WellLabel plainLabelOf(const LabelParts& parts)
{
  if (parts.keyWithoutHead.empty() && parts.words.size() > 1 &&
    levelIn(parts.words[0]) == WellLevel::Rig && parts.hasAny(" WH WELLHEAD ") &&
    !parts.hasAny(" AT OF "))
  {
    // "RKB - wellhead" is the way between the two.
    return { WellRole::Other, 0, WellLevel::Unsaid, {} };
  }
  WellLabel label = spelt(parts.key);
  if (label.role == WellRole::Unknown || label.role == WellRole::Azimuth)
  {
    return asAzimuth(parts);
  }
  if (label.role == WellRole::Name && parts.keyWithoutHead.empty() &&
    (parts.has(WellLevel::Rig) || parts.has(WellLevel::Ground)))
  {
    // "Well KB" is no name.
    return {};
  }
  if ((parts.key == "EW" || parts.key == "NS") && parts.hasAny(" UTM "))
  {
    label.role = parts.key == "EW" ? WellRole::X : WellRole::Y;
  }
  return label;
}

/// A height that names a level is that level's own.
WellRole heightRole(const LabelParts& parts, WellRole plain)
{
  if (parts.has(WellLevel::Rig))
  {
    return parts.has(WellLevel::Ground) ? WellRole::DatumAboveGround : WellRole::Datum;
  }
  return parts.has(WellLevel::Ground) ? WellRole::Ground : plain;
}

} // namespace

WellLabel wellLabelOf(std::string_view words)
{
  const LabelParts parts = labelParts(words.substr(0, 200));
  WellLabel label = plainLabelOf(parts);
  const bool isOfHead = label.role == WellRole::Unknown && parts.isHead;
  label = isOfHead ? spelt(parts.keyWithoutHead) : label;
  WellRole& role = label.role;
  const bool isPlace = parts.hasAny(" LOCATION POSITION COORDINATES COORDS ");
  const bool isAngle = role == WellRole::Inclination || role == WellRole::Azimuth;
  const bool isOnMap = role == WellRole::X || role == WellRole::Y || role == WellRole::Location;
  const bool mayBeHeight =
    role == WellRole::Elevation || role == WellRole::Datum || role == WellRole::Unknown;
  // "Top elevation" may be a formation's, and "KB to wellhead" is the way between two levels.
  if (isOfHead && !isOnMap && !(isAngle && parts.hasAny(" HOLE ")) &&
    (!mayBeHeight || (!isPlace && parts.hasAny(" TOP HOLE START TO "))))
  {
    role = WellRole::Unknown;
  }
  else if (role == WellRole::Elevation || parts.key == "AIRGAP")
  {
    role = heightRole(parts, isOfHead || role != WellRole::Elevation ? WellRole::Datum : role);
    // The surface may be the ground, so the rig's own height comes first.
    label.rank =
      role == WellRole::Datum && !parts.has(WellLevel::Rig) ? WellLabel::vague : label.rank;
  }
  else if (parts.keyWithoutHead.empty() && (role == WellRole::Unknown || isPlace))
  {
    // "Rig 7" is its name.
    const bool isRigAlone = parts.words.size() == 1 && parts.hasAny(" RIG DRILL DERRICK ");
    role = isRigAlone ? WellRole::Other
                      : heightRole(parts, parts.isHead || isPlace ? WellRole::Location : role);
  }
  else if (isOfHead && (role == WellRole::X || role == WellRole::Y))
  {
    role = role == WellRole::X ? WellRole::HeadX : WellRole::HeadY;
  }
  else if (role == WellRole::Unknown && parts.key.rfind("TVD", 0) == 0 && parts.key.size() < 7)
  {
    // Whatever its level is called, it is no measured depth.
    label = { WellRole::VerticalDepth, WellLabel::vague, WellLevel::Unsaid, {} };
  }

  for (const WellLevel level : { WellLevel::Ground, WellLevel::Rig, WellLevel::Sea })
  {
    label.level = parts.has(level) ? level : label.level;
  }
  if (label.level == WellLevel::Sea && (role == WellRole::VerticalDepth || role == WellRole::Depth))
  {
    role = WellRole::SubseaDepth;
  }
  label.unit = parts.unit.empty() ? parts.strange : parts.unit;
  return label;
}

std::vector<std::string> wordsOf(std::string_view words)
{
  std::vector<std::string> found(1);
  for (std::size_t at = 0; at < words.size(); ++at)
  {
    const auto letter = static_cast<unsigned char>(words[at]);
    if (words.substr(at, 2) == "°" || words.substr(at, 2) == "º")
    {
      found.insert(found.end(), { "DEG", "" });
      ++at;
    }
    else if (letter >= 0x80 || std::isalnum(words[at], std::locale::classic()))
    {
      found.back() += std::toupper(words[at], std::locale::classic());
    }
    else if (letter == '.' && found.back().size() == 1 &&
      words.substr(std::min(at + 2, words.size()), 1) == ".")
    {
      // As in K.B.
    }
    else if (!found.back().empty())
    {
      found.emplace_back();
    }
  }
  found.erase(std::remove(found.begin(), found.end(), ""), found.end());
  return found;
}

bool isListed(std::string_view list, const std::string& word)
{
  for (std::size_t at = list.find(word, 1); !word.empty() && at != std::string_view::npos;
       at = list.find(word, at + 1))
  {
    if (list[at - 1] == ' ' && list.substr(at + word.size(), 1) == " ")
    {
      return true;
    }
  }
  return false;
}

WellLevel levelIn(const std::string& word)
{
  const auto found = std::find_if(levelWords.begin(), levelWords.end(),
    [&](const auto& entry) { return isListed(entry.second, word); });
  return found == levelWords.end() ? WellLevel::Unsaid : found->first;
}

std::optional<double> metresInWellUnit(const std::string& unit)
{
  return metresInWord(labelParts(unit).unit);
}

std::optional<double> degreesInWellUnit(const std::string& unit)
{
  if (isListed(" DEG DEGREE DEGREES DEGA DEGS ", unit))
  {
    return 1;
  }
  if (isListed(" RAD RADIAN RADIANS ", unit))
  {
    return 1 / radians(1);
  }
  return unit == "GON" ? std::optional(0.9) : std::nullopt;
}

std::string lengthUnitName(double metres)
{
  for (const auto& [known, name] : { std::pair{ 0.0, "no named unit" }, { 1.0, "metres" },
         { 0.3048, "feet" }, { surveyFoot, "US survey feet" } })
  {
    if (metres == known)
    {
      return name;
    }
  }
  return text("units of ", metres, " m");
}

} // namespace outcrop::wells
