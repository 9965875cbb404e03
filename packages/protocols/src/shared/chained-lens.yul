// Makes a list of calls, each of which can take a word of an earlier one's result. chained-lens.ts writes the list.
{
  let end := calldataload(36)
  calldatacopy(0, 68, end)
  let results := add(end, 64)
  let out := results

  // It stops early, rather than let a call fail for the gas that earlier ones used.
  for { let at := 0 } and(lt(at, end), gt(gas(), 4000000)) {} {
    let header := mload(at)
    let size := shr(240, header)
    let wanted := shl(5, byte(2, header))
    let target := add(add(at, 4), shl(2, byte(3, header)))
    for { at := add(at, 4) } lt(at, target) { at := add(at, 4) } {
      let from := and(shr(224, mload(at)), 0xffff)
      mstore(add(target, shr(240, mload(at))), mload(add(results, shl(5, from))))
    }

    // A quoter in a pool that runs dry walks every tick, and would otherwise use all the gas.
    if call(3000000, mload(target), 0, add(target, 32), size, 0, 0) {
      let answered := iszero(lt(returndatasize(), wanted))
      mstore(out, add(1, answered))
      if answered { returndatacopy(add(out, 32), 0, wanted) }
    }
    out := add(add(out, 32), wanted)
    at := add(add(target, 32), size)
  }

  mstore(end, 32)
  mstore(add(end, 32), sub(out, results))
  return(end, sub(out, end))
}
