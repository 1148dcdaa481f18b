#include "Core/Formats/Deck/DeckKeywords.h"

#include <algorithm>
#include <string_view>

namespace outcrop::reservoir::deck
{
namespace
{

/// `names` has a space before and after each.
bool isAmong(std::string_view names, const std::string& name)
{
  return names.find(' ' + name + ' ') != std::string_view::npos;
}

constexpr std::string_view regionNames =
  " ACTNUM SATNUM PVTNUM EQLNUM FIPNUM IMBNUM ENDNUM ROCKNUM "
  "MISCNUM MULTNUM FLUXNUM OPERNUM EOSNUM PINCHNUM ISOLNUM "
  "KRNUMX KRNUMY KRNUMZ PLMIXNUM ";
constexpr std::string_view multiplierNames =
  " NTG MULTX MULTY MULTZ MULTX- MULTY- MULTZ- MULTR MULTTHT MULTPV ";

/// End points of the saturation functions, also for imbibition and for one direction.
bool isEndPoint(std::string name)
{
  constexpr std::string_view names =
    " SWL SWCR SWU SGL SGCR SGU SOWCR SOGCR SWLPC SGLPC KRW KRG KRO "
    "KRWR KRGR KRORW KRORG PCW PCG ";
  for (const std::string_view ends : { "-", "XYZ" })
  {
    name.resize(name.size() - (name.size() > 1 && ends.find(name.back()) != ends.npos ? 1 : 0));
  }
  return isAmong(names, name) || (name[0] == 'I' && isAmong(names, name.substr(1)));
}

bool startsAs(const std::string& name, std::initializer_list<std::string_view> starts)
{
  return std::any_of(starts.begin(), starts.end(),
    [&](std::string_view start) { return name.rfind(start, 0) == 0; });
}

} // namespace

bool isKnownProperty(const std::string& name)
{
  return isAmong(regionNames, name) || isAmong(multiplierNames, name) || isEndPoint(name) ||
    isAmong(" PORO PERMX PERMY PERMZ PERMR PERMTHT DX DY DZ DR DTHETA TOPS DEPTH PORV TRANX TRANY "
            "TRANZ MINPVV DZNET SIGMAV DZMTRXV SWATINIT PRESSURE SWAT SGAS SOIL RS RV PBUB PDEW "
            "TEMPI THCONR HEATCR FACIES ",
      name);
}

bool suitsAnyDeck(const std::string& name)
{
  return isKnownProperty(name) && !isEndPoint(name) && !isCellSize(name) &&
    !isAmong(" DEPTH TOPS FACIES ENDNUM ", name);
}

bool isDiscreteProperty(const std::string& name)
{
  return isAmong(regionNames, name) || name.rfind("FIP", 0) == 0 ||
    (name.size() > 3 && name.substr(name.size() - 3) == "NUM") ||
    isAmong(" FACIES ZONE ZONES REGION REGIONS ", name);
}

bool isRockProperty(const std::string& name)
{
  return isAmong(" PORO PERMX PERMY PERMZ PERMR PERMTHT ", name);
}

bool isCellSize(const std::string& name)
{
  return isAmong(" DX DY DZ DR DTHETA ", name);
}

bool isMultiplier(const std::string& name)
{
  return name != "NTG" && isAmong(multiplierNames, name);
}

bool isSettingOrTable(const std::string& name)
{
  const auto endsIn = [&](const std::string& end)
  { return (name + ' ').find(end + ' ') != name.npos; };
  return !unappliedEffect(name).empty() || endsIn("TAB") || endsIn("VD") || endsIn("DIMS") ||
    startsAs(name,
      { "PV", "TVDP", "AQU", "RPT", "PLY", "ROCK2D", "ROCKTAB", "ROCKWNOD", "FOAM", "ENPT", "ENKR",
        "ENPC", "EDITNNC", "PINCHX", "PINCHR", "SWOF", "SGOF", "SPEC", "DIFFC", "SURFST",
        "SURFVISC", "SURFCAP", "SURFADS", "SURFROCK" }) ||
    isAmong(
      " PINCH GRIDFILE COORDSYS MESSAGES MULTREGT MULTREGD MULTREGH SIGMA SIGMAGD JFUNC NUMRES "
      "BOUNDARY DZMTRX TOLCRIT EXTRAPMS BC BCCON BCPROP VEDEBUG PETOPTS "
      "SLGOF SWFN SGFN SOF2 SOF3 SOF32D SGWFN SSFN GSF WSF MSFN MISC PMISC SORWMIS SGCWMIS "
      "TLMIXPAR DENSITY GRAVITY SDENSITY BDENSITY ROCK OVERBURD RKTRMDIR EHYSTR STONE1EX PPCWMAX "
      "RSCONST RSCONSTT RVCONST RVCONSTT PMAX SALINITY RTEMP RTEMPA WATDENT OILDENT GASDENT "
      "VISCREF WATVISCT OILVISCT GASVISCT PLMIXPAR VAPPARS EQUIL THPRES DATUM DATUMR "
      "NCOMPS STCOND TCRIT PCRIT VCRIT ZCRIT VCRITVIS ZCRITVIS MW ACF BIC OMEGAA OMEGAB SSHIFT "
      "PARACHOR TBOIL TREF DREF ZI LBCCOEF FIELDSEP FIPSEP ",
      name);
}

std::optional<float> defaultValue(const std::string& name)
{
  return isAmong(regionNames, name) || isAmong(multiplierNames, name) ? std::optional(1.0F)
                                                                      : std::nullopt;
}

bool hasListOfRecords(const std::string& name)
{
  return isAmong(" MULTFLT THPRESFT TRACER AMALGAM HMMULTFT HMFAULTS AQUALIST DATUMRX ", name);
}

bool hasRecordOfWords(const std::string& name)
{
  return isAmong(
    " RPTGRID RPTGRIDL RPTINIT RPTPROPS RPTREGS RPTRST RPTSOL RPTSCHED GDORIENT EQLOPTS "
    "SATOPTS ENDSCALE ROCKOPTS ROCKCOMP SCALECRS RESTART OUTSOL FILEUNIT FLUXTYPE JFUNC "
    "PETOPTS GETDATA ",
    name);
}

std::string unappliedEffect(const std::string& name)
{
  if (name == "MINRV")
  {
    return "makes small cells inactive";
  }
  if (name == "EQLZCORN")
  {
    return "moves corners";
  }
  if (isAmong(" CARFIN RADFIN RADFIN4 ", name))
  {
    return "refines cells";
  }
  return name == "COARSEN" ? "merges cells" : (name == "AQUNUM" ? "turns cells into aquifers" : "");
}

} // namespace outcrop::reservoir::deck
