#include "Core/Formats/DeckKeywords.h"

#include <string_view>

namespace outcrop::deck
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

/// End points of the saturation functions, also for imbibition.
bool isEndPoint(const std::string& name)
{
  constexpr std::string_view names =
    " SWL SWCR SWU SGL SGCR SGU SOWCR SOGCR SWLPC SGLPC KRW KRG KRO "
    "KRWR KRGR KRORW KRORG PCW PCG ";
  return isAmong(names, name) || (name[0] == 'I' && isAmong(names, name.substr(1)));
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

bool isDiscreteProperty(const std::string& name)
{
  return isAmong(regionNames, name) || name.rfind("FIP", 0) == 0 ||
    (name.size() > 3 && name.substr(name.size() - 3) == "NUM") ||
    isAmong(" FACIES ZONE ZONES REGION REGIONS ", name);
}

std::optional<float> defaultValue(const std::string& name)
{
  return isAmong(regionNames, name) || isAmong(multiplierNames, name) ? std::optional(1.0F)
                                                                      : std::nullopt;
}

bool hasListOfRecords(const std::string& name)
{
  return isAmong(" MULTFLT THPRESFT EQUALREG ADDREG MULTIREG COPYREG OPERATE OPERATER COPYBOX "
                 "TRACER AMALGAM ",
    name);
}

bool hasRecordOfWords(const std::string& name)
{
  return (name.rfind("RPT", 0) == 0 && !isAmong(" RPTONLY RPTONLYO RPTRUNSP ", name)) ||
    isAmong(" GDORIENT GRIDOPTS EQLOPTS SATOPTS ENDSCALE ROCKOPTS ROCKCOMP SCALECRS RESTART OUTSOL "
            "FILEUNIT ",
      name);
}

std::string unappliedEffect(const std::string& name)
{
  if (isAmong(" EQUALREG ADDREG MULTIREG COPYREG OPERATE OPERATER COPYBOX ", name))
  {
    return "changes properties";
  }
  if (isAmong(" MINPV MINPORV MINPVV MINRV ", name))
  {
    return "makes small cells inactive";
  }
  if (isAmong(" ADDZCORN EQLZCORN ", name))
  {
    return "moves corners";
  }
  if (isAmong(" CARFIN RADFIN RADFIN4 ", name))
  {
    return "refines cells";
  }
  return name == "COARSEN" ? "merges cells" : (name == "AQUNUM" ? "turns cells into aquifers" : "");
}

} // namespace outcrop::deck
