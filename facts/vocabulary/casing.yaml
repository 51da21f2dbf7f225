# Logs that are run only in casing. They are read just to tell where the porosity logs beside them do not read the rock.
curves:
  cement_bond: &casing
    measure: potential
    only_with: [dt, neutron, neutron_cu, neutron_counts]
    names: [CBL, CBLF, CBLG, CBLA, CBL3, CBL3FT, DCBL, AMP3, AMP3FT, AMP3F, AMPAVG, ATAV, BOND, BONDIX, BNDI, cement bond, bond index, АКЦ, AKC, AKTS]
    signs: {words: 'cement bond|bond (log|index|amp)|\bcbl\b|(pipe|casing) amplitude|цементом|\bакц\b', but_not: transit|travel|\btime|время}
  collar_locator:
    <<: *casing
    names: [CCL, CCLU, CCLD, CCLC, DCCL, collar locator, casing collar locator, ЛМ, LM, локатор муфт]
    signs: {words: 'collar loc|casing collar|\bccl\b|локатор муфт'}
