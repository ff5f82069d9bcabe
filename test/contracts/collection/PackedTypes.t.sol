// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {CardData, CardDataLib} from "../../../contracts/storage/CardData.sol";
import {MintRow} from "../../../contracts/storage/MintRow.sol";
import {NameRef} from "../../../contracts/storage/NameStore.sol";
import {vm} from "../support/Vm.sol";
import {Batches} from "./support/Batches.sol";

contract PackedTypesTest {
    struct Fields {
        uint40 name;
        uint16 level;
        uint40 heldSince;
        bool isHolderApart;
    }

    function testFuzz_EachFieldOfACardChangesAlone(Fields memory fields, Fields memory next) public pure {
        fields.name >>= 1;
        CardData card = CardDataLib.pack(NameRef.wrap(fields.name), fields.level, fields.heldSince);
        card = card.withHolderApart(fields.isHolderApart);
        _assertFields(card, fields);

        card = card.withLevel(fields.level = next.level);
        _assertFields(card, fields);
        card = card.withHeldSince(fields.heldSince = next.heldSince);
        _assertFields(card, fields);
        card = card.withHolderApart(fields.isHolderApart = next.isHolderApart);
        _assertFields(card, fields);
    }

    function testFuzz_RowGivesBackItsFields(
        address to,
        uint64 quantity,
        uint16 level,
        uint16 nameIndex
    ) public pure {
        MintRow row = Batches.row(to, quantity, level, nameIndex);
        vm.assertEq(
            abi.encode(row.recipient(), row.quantity(), row.level(), row.nameIndex()),
            abi.encode(to, quantity, level, nameIndex)
        );
    }

    function _assertFields(CardData card, Fields memory fields) private pure {
        vm.assertEq(
            abi.encode(card.name(), card.level(), card.heldSince(), card.isHolderApart()),
            abi.encode(fields)
        );
    }
}
