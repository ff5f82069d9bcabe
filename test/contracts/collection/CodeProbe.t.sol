// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC721} from "@openzeppelin/contracts/token/ERC721/IERC721.sol";
import {CodeProbe} from "../../../contracts/tools/CodeProbe.sol";
import {vm} from "../support/Vm.sol";
import {ALICE, BOB, Fixture} from "./support/Fixture.sol";

contract CodeProbeTest is Fixture {
    CodeProbe private _probe = new CodeProbe();

    function test_OnlyRealContractsAreContracts() public {
        vm.etch(BOB, abi.encodePacked(hex"ef0100", factory));
        vm.assertEq(_probe.areContracts(_accounts()), bytes(hex"000001"));
    }

    function test_TellsWhoHoldsCards() public {
        collection.mint(BOB);
        vm.assertEq(_probe.holdCards(IERC721(address(collection)), _accounts()), bytes(hex"000100"));
    }

    function _accounts() private view returns (address[] memory accounts) {
        accounts = new address[](3);
        (accounts[0], accounts[1], accounts[2]) = (ALICE, BOB, address(factory));
    }
}
